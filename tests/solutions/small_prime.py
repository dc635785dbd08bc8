# Grade: exercise, by hard/all-equal. Rabin-Karp modulo 10,007, which compares value by value.
# It has no function, because Python is slowest with global variables.
BASE = 257
MODULUS = 10_007

for _ in range(int(input())):
    n, k = map(int, input().split())
    a = list(map(int, input().split()))
    b = list(map(int, input().split()))
    weight = pow(BASE, k, MODULUS)
    target = window = 0
    for j in range(k):
        target = (target * BASE + b[j]) % MODULUS
        window = (window * BASE + a[j]) % MODULUS
    matches = []
    for i in range(n - k + 1):
        if window == target:
            agreed = 0
            while agreed < k and a[i + agreed] == b[agreed]:
                agreed += 1
            if agreed == k:
                matches.append(i)
        if i + k < n:
            window = (window * BASE + a[i + k] - a[i] * weight) % MODULUS
    print(*matches, "DONE")
