"""Formats numbers and names for the user."""


def format_duration(seconds: float) -> str:
    """Return a time in its two largest units."""
    minutes, seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    if hours:
        return f"{hours} h {minutes} min"
    return f"{minutes} min {seconds} s" if minutes else f"{seconds} s"


def format_bytes(count: int) -> str:
    """Return a number of bytes in MiB, GiB or TiB."""
    mebibytes = count / 2**20
    if mebibytes < 1000:
        return f"{max(1, round(mebibytes))} MiB"
    return f"{mebibytes / 2**10:.1f} GiB" if mebibytes < 1e6 else f"{mebibytes / 2**20:.1f} TiB"


def format_count(count: int) -> str:
    """Return a large number to three digits, such as "52,400" or "1.25 million"."""
    rounded = int(float(f"{count:.3g}"))
    return f"{rounded / 1e6:g} million" if rounded >= 1e6 else f"{rounded:,}"


def format_length(metres: float) -> str:
    """Return a length to three digits, in the unit that suits it."""
    if metres >= 0.9995:
        return f"{float(f'{metres:.3g}'):g} m"
    return f"{metres * 100:.3g} cm" if metres >= 0.009995 else f"{metres * 1000:.3g} mm"


def format_devices(labels: list[str], reason: str | None) -> str:
    """Return the hardware of a bake, and the reason why Auto took the CPU if there is one."""
    names = " and ".join("the CPU" if label == "CPU" else label for label in labels)
    return f"{names}, because {reason}" if reason else names


def format_frames(frames: range) -> str:
    """Return "frame 3" or "frames 3 to 9"."""
    if len(frames) == 1:
        return f"frame {frames.start}"
    return f"frames {frames.start} to {frames.stop - 1}"
