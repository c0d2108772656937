WRONG = {
    "read-the-ruler": [
        ("temperature = 16", "plain binary"),
        ("temperature = 19", "starts at -10"),
        ("temperature = 13", "just found"),
        ("temperature = 8.41", "31 steps"),
        ("temperature = '9 degrees'", "a string"),
    ],
    "two-rulers": [
        ("chromosome_length = 16", "one step fewer"),
        ("chromosome_length = 18", "same number of bits"),
        ("chromosome_length = 72", "are added"),
        ("chromosome_length = 628", "counts the steps"),
        ("chromosome_length = 9", "Add the two lengths"),
    ],
    "seven-to-eight": [
        ("times_larger = 0.1 / 0.1**4", "must also stay"),
        ("times_larger = 4 * 729", "Only one of the four"),
        ("times_larger = 0.0729", "Divide it"),
        ("times_larger = 4", "Write 7 and 8"),
    ],
    "wide-dial": [
        ("def wide_dial(b): return to_real(from_gray(b), 0.001, 1000)", "same multiple"),
        ("def wide_dial(b): return 10 ** to_real(from_gray(b), -2, 3)", "frequency 0.001"),
        ("def wide_dial(b): return 10 ** to_real(b, -3, 3)", "10 flips apart"),
        ("def wide_dial(b): return 10 ** to_real(to_gray(b), -3, 3)", "from_gray"),
        ("def wide_dial(b): return to_real(from_gray(b), -3, 3)", "from 0.001 to 1000"),
        ("def wide_dial(b): return b", "one number"),
        ("def wide_dial(b): return min(0.001 * 1.015 ** gray_to_integer(b), 1000)", "own mark"),
    ],
    "bits-needed": [
        ("def bits_needed(a, b, p): return np.ceil(np.log2((b - a) / p))", "2**L - 1 steps"),
        ("def bits_needed(a, b, p): return np.log2((b - a) / p + 1)", "is whole"),
        ("def bits_needed(a, b, p): return int(np.log2((b - a) / p + 1))", "too large"),
        ("def bits_needed(a, b, p): return np.ceil(np.log2(b / p + 1))", "from low to high"),
        ("def bits_needed(a, b, p): return 5", "same for every input"),
        ("def bits_needed(a, b, p): return np.ceil(np.log2(b - a + 1))", "Try 1 bit"),
    ],
    "cliff-height": [
        ("def cliff(k): return len(bin(k)) - len(bin(k).rstrip('1'))", "flips too"),
        ("def cliff(k): return k ^ (k + 1)", "Count its ones"),
        ("def cliff(k): return sum(a != b for a, b in zip(bin(k), bin(k + 1)))", "Pad k"),
        ("def cliff(k): return 1 + k % 2", "carry"),
        ("def cliff(k): return hamming(to_bits(k, 10), to_bits(k + 1, 10))", "10 bits are too few"),
    ],
    "turn-the-tables": [
        ("heights = list(range(16))", "jagged"),
        ("heights = [-abs(x - 7.8) for x in range(16)]", "Binary has false peaks"),
        ("heights = [bin(x).count('1') for x in range(16)]", "break ties"),
        ("heights = [1, 2, 3]", "16 numbers"),
        ("heights = (x for x in range(16))", "Put list(...)"),
    ],
}

RIGHT = {
    "two-rulers": ["chromosome_length = 17.0"],
    "seven-to-eight": ["times_larger = 729", "times_larger = 0.0729 / 0.0001"],
    "wide-dial": [
        "def wide_dial(b): return 1000 / 1e6 ** (gray_to_integer(b) / 1023)",
        "def wide_dial(b): return np.geomspace(0.001, 1000, 1024)[gray_to_integer(b)]",
    ],
    "read-the-ruler": ["temperature = np.float64(9)"],
    "bits-needed": [
        "def bits_needed(a, b, p): return np.ceil(np.log2((b - a) / p + 1))",
        "def bits_needed(a, b, p): return int(np.ceil((b - a) / p)).bit_length()",
    ],
    "cliff-height": [
        "def cliff(k): return bin(k ^ (k + 1)).count('1')",
        "def cliff(k): return np.log2((k ^ (k + 1)) + 1)",
    ],
    "turn-the-tables": ["heights = np.bitwise_count(np.arange(16)) - np.arange(16) / 100"],
}
