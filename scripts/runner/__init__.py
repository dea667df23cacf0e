"""The commands of run.py. They use only the standard library of Python 3.9."""
