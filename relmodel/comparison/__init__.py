"""Compares two sets of models, or two predictions.

`api` is the way in, and `result` holds the `Diff` that it returns. Each package imports only those after it:

    predictions   two predictions, line by line; `predict --verify`
    witnesses     the search for a part that shows what a change does to a rate
    models        the declarations that differ, and how
    equivalence   whether a rewritten equation gives the same values
    sides         what OLD and NEW name, and which model is paired with which
    changes       the records that the others fill in
"""
