"""The paper's experiments. Each part has a `report()`, which measures and returns its text."""
