"""One small module per command. Each handles arguments only."""
