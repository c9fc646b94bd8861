/* The loops of common/src/contender.rs, over gperf's table and the lines of the file `queries`.
 * Usage: loops answers|independent|chained LAPS */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "table.c"

struct query { const char *start; size_t len; };

static volatile unsigned hidden_zero;

__attribute__((noinline, flatten)) static unsigned long long independent(const struct query *queries, size_t count) {
    unsigned long long sum = 0;
    for (size_t at = 0; at < count; at++) {
        const struct entry *found = in_word_set(queries[at].start, queries[at].len);
        if (found) sum += found->value;
    }
    return sum;
}

__attribute__((noinline, flatten)) static unsigned long long chained(const struct query *queries, size_t count) {
    unsigned long long sum = 0;
    unsigned zero = hidden_zero;
    for (size_t at = 0; at < count;) {
        const struct entry *found = in_word_set(queries[at].start, queries[at].len);
        unsigned value = found ? found->value : 0;
        sum += value;
        at += 1 + (value & zero);
    }
    return sum;
}

static unsigned long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000ull + time.tv_nsec;
}

int main(int argc, char **argv) {
    FILE *file = fopen("queries", "rb");
    if (argc != 3 || !file || fseek(file, 0, SEEK_END)) return 1;
    size_t size = ftell(file), count = 0, start = 0;
    char *text = malloc(size);
    struct query *queries = malloc(size * sizeof *queries);
    rewind(file);
    if (!text || !queries || fread(text, 1, size, file) != size) return 1;
    for (size_t end = 0; end < size; end++) {
        if (text[end] != '\n') continue;
        queries[count++] = (struct query){text + start, end - start};
        start = end + 1;
    }

    if (!strcmp(argv[1], "answers")) {
        for (size_t at = 0; at < count; at++) printf("%llu\n", independent(queries + at, 1));
        return 0;
    }
    int is_chained = !strcmp(argv[1], "chained"), laps = atoi(argv[2]);
    /* The first pass warms up. */
    for (int pass = 0; pass < 2; pass++) {
        unsigned long long began = now(), sum = 0;
        /* The volatile keeps the compiler from running one lap and multiplying. */
        for (int lap = 0; lap < laps; lap++) sum += (is_chained ? chained : independent)(queries + hidden_zero, count);
        printf("%llu\n%llu\n", now() - began, sum);
    }
    return 0;
}
