"""The projects that are open in the workbench: their files, predictions, lines and history."""
