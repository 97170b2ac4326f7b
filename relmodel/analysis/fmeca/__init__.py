"""Failure mode, effects and criticality analysis of a prediction."""
