# Grade: slow, by hard/many-matches. Searches strings, and counts the spaces before each match.
for _ in range(int(input())):
    input()
    text = f" {input()} "
    pattern = f" {input()} "
    at = -1
    while (at := text.find(pattern, at + 1)) >= 0:
        print(text.count(" ", 0, at), end=" ")
    print("DONE")
