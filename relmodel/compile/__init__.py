"""Compiles a checked model to its scalar, array and symbolic forms.

`lowering` rewrites the model as a `program.Program`, whose meaning `interpreter` defines. The three forms are
generated from that program, and `model.Model` is the public way to reach them.
"""
