"""The package format's rule for a time limit."""

import math

# The default for each package. README.md has the limits that fit it.
EXERCISE_SECONDS = 8
HARD_SECONDS = 10
# The limit is at least this many times the time of the slowest accepted submission.
MULTIPLIER = 2
# The fastest submission that should time out takes at least this many times the limit.
SAFETY_MARGIN = 1.5


def advice(slowest_accepted: float, fastest_timeout: float) -> str:
    """A sentence that gives the whole numbers of seconds that follow the rule."""
    least = max(math.ceil(MULTIPLIER * slowest_accepted), 1)
    most = math.floor(fastest_timeout / SAFETY_MARGIN)
    if least > most:
        return (f"No whole number of seconds fits: the accepted submissions need {least} s, but "
                f"those that should time out allow only {fastest_timeout / SAFETY_MARGIN:.1f} s.")
    if least == most:
        return f"A time limit of {least} s fits."
    return f"A time limit of {least} s fits, and so does any up to {most} s."
