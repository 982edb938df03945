/* Starts and ends TeaVM's runtime, and stands in for those of its parts that would touch the host process. */
#include <setjmp.h>
#include <stddef.h>

static jmp_buf guestExit;
static const char *guestRuin;
static int guestStarted;

static _Noreturn void guest_ruin(const char *reason) {
    guestRuin = reason;
    longjmp(guestExit, 1);
}

/* Never inlined, so that every reference that Java holds lies deeper in the stack than guest_stackBase. */
static __attribute__((noinline)) void guest_enter(void (*work)(void *), void *data) {
    if (!guestStarted) {
        guestStarted = 1;
        teavm_stackTop = heap_rootFrame();
        java_main(0, NULL);
    }
    work(data);
}

static const char *runtime_run(void (*work)(void *), void *data) {
    if (guestRuin == NULL) {
        guest_stackBase = __builtin_frame_address(0);
        if (setjmp(guestExit) == 0) {
            guest_enter(work, data);
        }
    }
    return guestRuin;
}

typedef union Block {
    struct {
        union Block *previous;
        union Block *next;
    } link;
    max_align_t alignment;
} Block;

static Block guestBlocks = {{&guestBlocks, &guestBlocks}};

static void *guest_allocate(size_t size) {
    Block *block = malloc(sizeof(Block) + size);
    if (block == NULL) {
        guest_ruin("The process is out of memory");
    }
    block->link.previous = &guestBlocks;
    block->link.next = guestBlocks.link.next;
    block->link.next->link.previous = block;
    guestBlocks.link.next = block;
    return block + 1;
}

static void guest_free(void *memory) {
    if (memory != NULL) {
        Block *block = (Block *) memory - 1;
        block->link.previous->link.next = block->link.next;
        block->link.next->link.previous = block->link.previous;
        free(block);
    }
}

static void runtime_end(void) {
    guestRuin = "The FMU's library has been unloaded";
    while (guestBlocks.link.next != &guestBlocks) {
        guest_free(guestBlocks.link.next + 1);
    }
    heap_release();
}

static int32_t embedded_length(int32_t table) {
    return embedded[table].length;
}

/* A table holds the lowest byte of each number, then the next of each, and so on, eight to a word. */
static void embedded_fill(int32_t table, void *zeros) {
    uint64_t *numbers = zeros;
    size_t place = 0;
    for (int shift = 0; shift < 64; shift += 8) {
        for (int32_t i = 0; i < embedded[table].length; i++, place++) {
            numbers[i] |= (embedded[table].words[place / 8] >> 8 * (place % 8) & 0xff) << shift;
        }
    }
}

static int32_t unrolled_find(int64_t key) {
    for (int32_t code = 0; unrolled[code].factor != NULL; code++) {
        if (unrolled[code].key == (uint64_t) key) {
            return code;
        }
    }
    return -1;
}

static void unrolled_factor(int32_t code, double c, void *jacobian, void *slopes, void *factors) {
    unrolled[code].factor(c, jacobian, slopes, factors);
}

static void unrolled_solve(int32_t code, void *factors, void *x) {
    unrolled[code].solve(factors, x);
}

static void unrolled_multiply(int32_t code, void *slopes, void *x, void *result) {
    unrolled[code].multiply(slopes, x, result);
}

static int32_t unrolled_findCopy(int64_t key) {
    for (int32_t code = 0; unrolledCopies[code].gather != NULL; code++) {
        if (unrolledCopies[code].key == (uint64_t) key) {
            return code;
        }
    }
    return -1;
}

static void unrolled_gather(int32_t code, void *arrays, void *vector) {
    unrolledCopies[code].gather(TEAVM_ARRAY_DATA(arrays, void *), vector);
}

static int32_t unrolled_scatter(int32_t code, void *arrays, void *vector) {
    if (unrolledCopies[code].scatter == NULL) {
        return 0;
    }
    unrolledCopies[code].scatter(TEAVM_ARRAY_DATA(arrays, void *), vector);
    return 1;
}

/* Marsaglia's xorshift: rand() would disturb the host's own sequence. */
static double guest_random(void) {
    static uint64_t bits = UINT64_C(0x9e3779b97f4a7c15);
    bits ^= bits << 13;
    bits ^= bits >> 7;
    bits ^= bits << 17;
    return (double) (bits >> 11) * 0x1p-53;
}

/* There is no console, no clock and no second thread. */
void teavm_printString(char16_t *text) { (void) text; }
void teavm_printWString(wchar_t *text) { (void) text; }
void teavm_printInt(int32_t number) { (void) number; }
void teavm_logchar(int32_t character) { (void) character; }
void teavm_logCodePoint(int32_t character) { (void) character; }
void teavm_initTime(void) {}
void teavm_date_init(void) {}
int64_t teavm_currentTimeMillis(void) { return 0; }
int64_t teavm_currentTimeNano(void) { return 0; }
void teavm_initFiber(void) {}
void teavm_interrupt(void) {}

void teavm_waitFor(int64_t timeout) {
    (void) timeout;
    guest_ruin("The model waits for a thread or a timer, which an FMU does not have");
}
