"""Build resources/airs.npz: made-up atmospheres from the poles to the tropics, seen from orbit.

    scripts/python scripts/build_airs.py

It takes a few minutes. The airs are drawn in another way than those of the benchmarks.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.profile import Profile
from tirkit.core.atmosphere.transfer import AirColumn
from tirkit.core.io.air.absorption import absorption_table
from tirkit.core.io.libraries.airs import AIRS_PATH
from tirkit.core.jobs.air.atmosphere import site_profile

COUNT, SHAPES = 600, 28
EDGES = np.linspace(9.3, 13.5, 141)  # µm
SECANTS = np.array([1.0, 1.35, 1.9, 2.9])  # of the view's zenith angle at the ground
ORBIT, EARTH = 705e3, 6371e3  # m
WETTEST, STEPS = 6.5, 13  # cm; drier steps hold more airs, as on Earth, but none is empty
DESERTS = 0.15  # the share of airs that are both hotter and drier than their climate
CLIMATES = np.array([3, 1, 3, 2, 1.5, 0.7])  # how often each of `Climate` is drawn


def drawn_air(random: np.random.Generator) -> Profile:
    """An air mass with a lapse rate of its own, over a mixed layer or under an inversion."""
    climate = Climate(random.choice(len(CLIMATES), p=CLIMATES / CLIMATES.sum()))
    elevation = min(random.exponential(500), 4000)
    air = site_profile(Conditions(ground_elevation=elevation, climate=climate))
    height = air.altitude - elevation
    top = random.uniform(300, 2500)  # of the boundary layer
    change = random.normal(1, 4) * np.clip(1 - height / 14_000, 0, 1)
    if random.random() < 0.7:  # by day, the boundary layer's lapse rate nears the dry adiabat
        change += random.uniform(0, 0.0035) * np.maximum(top - height, 0)
    else:
        change -= random.uniform(0, 8) * np.exp(-height / random.uniform(100, 500))
    is_desert = random.random() < DESERTS
    change += is_desert * random.uniform(0, 10) * np.clip(1 - height / 6000, 0, 1)
    knots = np.array([0, 1000, 2000, 3500, 5500, 8000, 12_000])
    change += np.interp(height, knots, random.normal(0, 1.3, len(knots)))
    air = replace(air, temperature=air.temperature + change)
    near, aloft = random.uniform(0.15, 0.95), random.uniform(0.1, 0.75)
    aloft = 0.7 * aloft + 0.3 * near
    humidity = near + (aloft - near) * np.clip((height - top) / 700 + 0.5, 0, 1)
    humidity *= np.exp(np.interp(height, knots, random.normal(0, 0.25, len(knots))))
    humidity *= random.uniform(0.15, 0.5) if is_desert else 1
    moist = np.minimum(humidity, 1) * air.saturation
    water = np.where(air.altitude < 9000, moist, np.minimum(air.water, air.saturation))
    return replace(air, water=water, ozone=air.ozone * random.uniform(0.8, 1.2))


def spread_airs(random: np.random.Generator) -> list[Profile]:
    """COUNT airs, of which the wettest step of water vapour has a quarter of the driest's."""
    shares = np.linspace(4, 1, STEPS)
    room, chosen = np.ceil(COUNT * shares / shares.sum()), []
    while len(chosen) < COUNT:
        air = drawn_air(random)
        step = int(air.water_column() / WETTEST * STEPS)
        if step < STEPS and room[step] > 0:
            room[step] -= 1
            chosen.append(air)
    return chosen


def binned_terms(air: Profile, random: np.random.Generator) -> np.ndarray:
    """(angles, 3 · bins): τ, the path radiance, and the sky's radiance times τ."""
    haze, continuum = random.uniform(0.3, 3), random.uniform(0.9, 1.2)
    column = AirColumn(air, absorption_table(), [ORBIT], haze=haze, continuum=continuum)
    starts, step = np.searchsorted(column.wavelength, EDGES), np.gradient(column.wavelength)
    sky, rows = column.sky(), []
    for secant in SECANTS:
        at_sensor = np.arcsin(np.sqrt(1 - secant**-2) * EARTH / (EARTH + ORBIT))
        clear, path = column.looking_down(ORBIT, np.degrees(at_sensor))
        sums = np.add.reduceat(np.array([clear, path, clear * sky, 1 + 0 * sky]) * step, starts, 1)
        rows.append((sums[:3, :-1] / sums[3, :-1]).ravel())
    return np.array(rows)


if __name__ == "__main__":
    generator = np.random.default_rng(27)
    profiles = spread_airs(generator)
    spectra = np.array([binned_terms(air, generator) for air in profiles])
    scale = np.repeat([10.0, 1.0, 0.2], len(EDGES) - 1)  # as each counts in the radiance
    shapes = np.linalg.svd((spectra * scale).reshape(-1, len(scale)), full_matrices=False)[2][
        :SHAPES
    ]
    scores = (spectra * scale) @ shapes.T
    print(f"Radiance lost in storing: {np.std(scores @ shapes - spectra * scale):.5f} W/(m² sr µm)")
    stored = {
        "wavelength": (EDGES[1:] + EDGES[:-1]) / 2,
        "secants": SECANTS,
        "water": [air.water_column() for air in profiles],
        "temperature": [air.temperature[0] for air in profiles],
        "scores": scores,
        "shapes": shapes / scale,
    }
    np.savez_compressed(AIRS_PATH, **{name: np.float32(value) for name, value in stored.items()})
