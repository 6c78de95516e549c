//! What the command layer asks of a bus. It is compiled twice, by `blocking.rs` and `asynch.rs`.

use vfd_common::Timer;

use super::flavour;
use crate::Register;

/// A way to the chip that works with the delay `D`.
///
/// Implement it for hardware of your own, such as a shift register or a memory-mapped bus. The bus
/// keeps the timing of a transfer, including the rest after it; waiting through `timer` adds the
/// user's margin. For GPIO with a faster data write, a
/// [`DataPort`](crate::DataPort) is enough.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus to the display",
    note = "wrap an `SpiDevice` in `Spi::new(device)`, an `I2c` in `Pcf8574::new(i2c, address)`, or pins in `M68`, `I80` or `BitBang`",
    note = "an `SpiBus` first needs its select pin: `embedded_hal_bus::spi::ExclusiveDevice::new(bus, cs, delay)`"
)]
#[flavour(AFIT)]
pub trait Bus<D> {
    /// The HAL's error.
    type Error;

    /// Whether a transfer carries only DB4 to DB7. The driver then makes two for each byte.
    const IS_4_BIT: bool;

    /// Whether the lines that reach the chip are those of the M68 bus, which is all an HD44780 has.
    const IS_M68: bool = true;

    /// Ends any strobe or select, and leaves the lines at rest.
    ///
    /// It is called before the first transfer, and after one that failed or was dropped.
    async fn idle(&mut self, timer: &mut Timer<D>) -> Result<(), Self::Error>;

    /// Makes one transfer to the chip. Bit `n` of `bits` is DB`n`.
    async fn write(
        &mut self,
        timer: &mut Timer<D>,
        register: Register,
        bits: u8,
    ) -> Result<(), Self::Error>;

    /// Writes a byte, the upper half first on four lines.
    #[doc(hidden)]
    async fn write_byte(
        &mut self,
        timer: &mut Timer<D>,
        register: Register,
        byte: u8,
    ) -> Result<(), Self::Error> {
        self.write(timer, register, byte).await?;
        if Self::IS_4_BIT {
            self.write(timer, register, byte << 4).await?;
        }
        Ok(())
    }

    /// Pulses RESET, if the bus has it.
    async fn reset(&mut self, _timer: &mut Timer<D>) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A [`Bus`] that is wired for reading too.
#[flavour(AFIT)]
pub trait ReadBus<D>: Bus<D> {
    /// Whether the first byte of data after an address is stale, as on an HT16528's i80 bus.
    const NEEDS_DUMMY_READ: bool = false;

    /// Makes one transfer from the chip. DB`n` gives bit `n`.
    async fn read(&mut self, timer: &mut Timer<D>, register: Register) -> Result<u8, Self::Error>;
}

/// A [`Bus`] that also switches an LCD's backlight, as the I2C backpacks do.
#[diagnostic::on_unimplemented(
    message = "the bus `{Self}` has no backlight",
    note = "`Pcf8574` and `Mcp23008` have one; on another bus, switch the light with a pin of your own"
)]
#[flavour(AFIT)]
pub trait BacklightBus<D>: Bus<D> {
    /// Switches the light without starting a transfer, as the chip may not be ready for one.
    ///
    /// Every later call keeps the light so, even if this one fails.
    async fn set_backlight(&mut self, timer: &mut Timer<D>, on: bool) -> Result<(), Self::Error>;
}
