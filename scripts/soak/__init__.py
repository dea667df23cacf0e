"""Long checks that a bake is never lost. `run.py soak` runs them, and the tests run short ones."""
