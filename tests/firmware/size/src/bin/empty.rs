//! The program that the others are measured against.
#![no_std]
#![no_main]

vfd_size::program!(true);
