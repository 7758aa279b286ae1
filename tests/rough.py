"""For tests in which the accuracy of the fit plays no part, in the desktop too."""


def fit_roughly(assign=setattr):
    """Have the air fitted in two steps on few pixels, with one look at what is left over."""
    from tirkit.core.jobs.scenes import scene_fit
    from tirkit.core.separation import air_fit

    for name, value in {"_MOST_STEPS": 2, "_MOST_LATER_STEPS": 1, "_PIXELS": (16, 16)}.items():
        assign(air_fit, name, value)
    for name in ("_ROUNDS", "_PASSES"):
        assign(scene_fit, name, 1)
