"""Two predictions side by side: under two editions, of two designs, or recorded and recomputed."""
