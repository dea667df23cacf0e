"""The live preview: a simulation that follows the timeline, and stores nothing."""
