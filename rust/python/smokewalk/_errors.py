"""The exceptions that Smokewalk raises."""


class SmokewalkError(Exception):
    """The base of every error that Smokewalk raises. Its text is written for the user."""


class InputError(SmokewalkError, ValueError):
    """A setting, mesh, scene file or argument is not valid."""


class BakeError(SmokewalkError, RuntimeError):
    """A simulation could not go on, or its cache could not be written or removed."""


class InUseError(BakeError):
    """A bake cannot be changed or freed, because a process is baking or showing it."""
