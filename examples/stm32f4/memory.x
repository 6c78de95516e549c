/* STM32F405RG. For another STM32F4, change these lengths, the HAL's feature and the runner's chip. */
MEMORY {
    FLASH : ORIGIN = 0x08000000, LENGTH = 1024K
    RAM   : ORIGIN = 0x20000000, LENGTH = 128K
}
