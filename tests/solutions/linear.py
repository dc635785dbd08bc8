# Grade: linear. KMP as a student writes it: input() in, print() out.


def matches(text, pattern):
    k = len(pattern)
    border = [-1]
    j = -1
    for value in pattern:
        while j >= 0 and value != pattern[j]:
            j = border[j]
        j += 1
        border.append(j)
    j = 0
    for end, value in enumerate(text, 1):
        while j >= 0 and value != pattern[j]:
            j = border[j]
        j += 1
        if j == k:
            yield end - k
            j = border[k]


for _ in range(int(input())):
    input()
    a = list(map(int, input().split()))
    b = list(map(int, input().split()))
    print(*matches(a, b), "DONE")
