"""Checked model to its scalar, array and symbolic forms, all by way of one `program.Program`."""
