"""The command line: a module for each command, which reads the arguments, calls the library and prints the result.

To add a command, write a module of its name that defines `command`, and add the name to `main.COMMANDS`.
"""
