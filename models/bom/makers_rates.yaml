# The model that works out or corrects a rate, by the key of a project that asks for it. It serves under every edition.
format: 1

models:
  quoted_at: makers/quoted_rate
  life_test: makers/life_test
  nonoperating_ratio: radc-85-91/operating_rate
