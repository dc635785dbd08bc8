# Grade: exercise, by hard/all-equal. The exercise's own method, O(n + kp) for p candidates.
BASE = 1021
MODULUS = 1 << 15


def matches(text, pattern):
    k = len(pattern)
    weight = pow(BASE, k, MODULUS)
    target = window = 0
    for value in pattern:
        target = (target * BASE + value) % MODULUS
    for end, value in enumerate(text, 1):
        leaving = text[end - k - 1] if end > k else 0
        window = (window * BASE + value - leaving * weight) % MODULUS
        if end >= k and window == target and text[end - k:end] == pattern:
            yield end - k


for _ in range(int(input())):
    input()
    a = list(map(int, input().split()))
    b = list(map(int, input().split()))
    print(*matches(a, b), "DONE")
