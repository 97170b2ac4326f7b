"""Opens what OLD and NEW name, and pairs the models of one with those of the other."""
