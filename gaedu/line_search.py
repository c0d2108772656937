"""The best point along a line through the box, for many runs at once, from scores alone. Internal.

A place on a line is a number t, in units of the box: from t to t + 1, the variable that moves
fastest crosses its whole range. Arrays of places have shape `(runs, places)`.
"""

import numpy as np

from gaedu.checks.bounds import nearest
from gaedu.scoring import Scorer
from gaedu.typing import Array

_STRIDES = 32  # across the box: a peak narrower than two of them can be missed
_FIRST_STRIDE = 1 / 1024
_GOLDEN = (3 - 5**0.5) / 2
_MOST_REFINEMENTS = 40


class Line:
    """For each run, the line through `x` along `direction`. A direction of 0 costs nothing.

    Its first stride and its finest cut are smaller by `zoom`.
    """

    def __init__(
        self, scorer: Scorer, x: Array, scores: Array, direction: Array, zoom: Array
    ) -> None:
        self._scorer, self._x, self._scores = scorer, x[:, None], scores[:, None]
        self._zoom = zoom
        self._low, self._high = low, high = scorer.problem.bounds.T
        speed = np.max(np.abs(direction) / np.where(high > low, high - low, 1), axis=1)[:, None]
        self._wanted = speed > 0
        self._direction = (direction / np.where(self._wanted, speed, 1))[:, None]

    def first_peak(self) -> tuple[Array, Array]:
        """Walk forwards until the score falls, and return the top of that peak and its score."""
        wall, going = self._wall(self._direction), self._wanted
        places = np.zeros((3, *wall.shape))  # behind, here, ahead
        scores = np.stack([self._scores] * 3)
        stride = _FIRST_STRIDE * self._zoom
        while going.any():
            places[2] = np.where(going, np.minimum(places[1] + stride, wall), places[2])
            scores[2] = np.where(going, self._score(places[2], going), scores[2])
            going = going & (scores[2] >= scores[1]) & (scores[2] > -np.inf)
            places[:2] = np.where(going, places[1:], places[:2])
            scores[:2] = np.where(going, scores[1:], scores[:2])
            going &= places[1] < wall
            stride = np.minimum(2 * stride, 1 / _STRIDES)
        return self._best(*self._refined(places, scores, self._wanted))

    def highest_peak(self) -> tuple[Array, Array]:
        """Sample from wall to wall, refine every peak, and return the highest and its score."""
        back, wall = -self._wall(-self._direction), self._wall(self._direction)
        places = back + (wall - back) * np.linspace(0, 1, _STRIDES + 1)
        scores = self._score(places, np.broadcast_to(self._wanted, places.shape))
        fenced = np.pad(scores, [(0, 0), (1, 1)], constant_values=-np.inf)
        is_peak = (scores > fenced[:, :-2]) & (scores >= fenced[:, 2:])
        peaks = np.argsort(~is_peak, axis=1, kind="stable")[:, : is_peak.sum(axis=1).max() or 1]
        runs = np.arange(len(peaks))[:, None]
        around = runs, np.clip([peaks - 1, peaks, peaks + 1], 0, _STRIDES)
        return self._best(*self._refined(places[around], scores[around], is_peak[runs, peaks]))

    def _refined(self, places: Array, scores: Array, going: Array) -> tuple[Array, Array]:
        """Close in on the peak that three places enclose, the middle one being the best.

        Try the top of the parabola through the three best places so far. Where that fails,
        cut into the longer side of the bracket. The pairing is known as Brent's method.
        """
        left, right = places[0], places[2]
        scores[::2] = np.where(places[::2] == places[1], -np.inf, scores[::2])  # only a repeat
        order = np.where(scores[0] >= scores[2], [[[1]], [[0]], [[2]]], [[[1]], [[2]], [[0]]])
        places, scores = (np.take_along_axis(each, order, axis=0) for each in (places, scores))
        moves = [right - left] * 2
        for _ in range(_MOST_REFINEMENTS):
            best = places[0]
            with np.errstate(all="ignore"):
                top = _parabola_top(places, scores)
                level = scores[0] - scores[2] <= 1e-15 * np.abs(scores[0])
            trusted = (left < top) & (top < right) & (np.abs(top - best) < moves[-2] / 2)
            longer = np.where(best - left > right - best, left, right) - best
            cut = np.where((best == left) | (best == right), 0.1, _GOLDEN)
            trial = np.where(trusted, top, best + cut * longer)
            moves.append(np.abs(np.where(trusted, top - best, longer)))
            finest = 1e-7 * np.abs(best) + 1e-12 * self._zoom
            going = going & ~level & (np.abs(trial - best) > finest)
            if not going.any():
                break
            score = self._score(trial, going)
            loser = np.where(score > scores[0], best, trial)
            on_left = (score > scores[0]) == (trial > best)
            left, right = np.where(on_left, loser, left), np.where(on_left, right, loser)
            places, scores = _inserted(places, scores, trial, score)
        return places[0], scores[0]

    def _best(self, places: Array, scores: Array) -> tuple[Array, Array]:
        """Return each run's best point and score, or its start if nothing beats that."""
        leader = np.arange(len(places)), scores.argmax(axis=1)
        better = scores[leader] > self._scores[:, 0]
        x = nearest(self._points(places)[leader], self._scorer.problem)
        return (
            np.where(better[:, None], x, self._x[:, 0]),
            np.where(better, scores[leader], self._scores[:, 0]),
        )

    def _wall(self, direction: Array) -> Array:
        room = np.where(direction > 0, self._high, self._low) - self._x
        with np.errstate(all="ignore"):
            reach = np.where(direction != 0, room / direction, 1).min(axis=-1)
        # A hair further, so that the point is clipped onto the wall and not left just short of it.
        return np.asarray(reach * (1 + 1e-12))

    def _points(self, places: Array) -> Array:
        return np.asarray(self._x + places[..., None] * self._direction)

    def _score(self, places: Array, where: Array) -> Array:
        return self._scorer.evaluate(self._points(places), where)


def _parabola_top(places: Array, scores: Array) -> Array:
    gaps = places[1:] - places[0]
    slopes = (scores[1:] - scores[0]) / gaps
    bend = (slopes[1] - slopes[0]) / (gaps[1] - gaps[0])
    top = places[0] + (gaps[0] - slopes[0] / bend) / 2
    return np.where(np.isfinite(bend) & (bend < 0), top, np.nan)


def _inserted(places: Array, scores: Array, place: Array, score: Array) -> tuple[Array, Array]:
    """Put a newcomer into the ranking of the three best."""
    beaten = score > scores
    ranked = np.where(beaten, place, places), np.where(beaten, score, scores)
    for new, old in zip(ranked, (places, scores), strict=True):
        np.copyto(new[1:], old[:-1], where=beaten[:-1])
    return ranked
