"""The course's colours: Okabe and Ito's colour-blind-safe set, one for each algorithm."""

BLUE = "#0072B2"
ORANGE = "#E69F00"
GREEN = "#009E73"
PINK = "#CC79A7"
RED = "#D55E00"
SKY = "#56B4E9"
GREY = "#767676"
INK = "#222222"

ALGORITHM_COLORS = {
    "SimpleGA": BLUE,
    "SteadyStateGA": ORANGE,
    "GradientGA": GREEN,
    "DifferenceGA": SKY,
    "MultiElitistGA": PINK,
    "HybridGA": RED,
}
