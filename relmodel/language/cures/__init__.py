"""Recognises the usual slips behind an error, and gives the diagnostic their cause, their cure and its edit."""
