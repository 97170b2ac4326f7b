"""From a BOM or project file to a prediction for the whole equipment."""
