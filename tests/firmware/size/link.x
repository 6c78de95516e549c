/* No vector table or start-up code: they would cancel out against the empty program. */
ENTRY(main)

SECTIONS {
    .text 0 : { *(.text .text.*) *(.rodata .rodata.*) }
    .data 0x20000000 : { *(.data .data.*) }
    .bss : { *(.bss .bss.*) }
    /* Neither of these takes memory: they are notes for ./measure. */
    .state (INFO) : { KEEP(*(.state)) }
    .stack_sizes (INFO) : { *(.stack_sizes) }
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
