"""What-if questions about a part or anything else that has a rate: sweep, solve and sensitivity."""
