#include <stdio.h>

void hash_alice(unsigned char bytes[32]);

int main(void) {
    unsigned char bytes[32];
    hash_alice(bytes);
    for (int i = 0; i < 32; i++) printf("%02x", bytes[i]);
    return puts("") < 0;
}
