//! What only this chip has: icons, meters, raw RAM, LEDs, keys and switches.

use bitflags::Flags;
use vfd_common::internal::span;
use vfd_common::{Error, Invalid};

use super::{DelayNs, GridPatterns, Ht16511, Link, ReadLink, WRITE_DISPLAY, flavour};
use crate::chip::{Chip, HasSwitches};
use crate::{Addressing, Command, Icon, Keys, Leds, Meter, Output, Segments, Switches};

#[flavour(AFIT)]
impl<L: Link<D>, D: DelayNs, C: Chip> Ht16511<L, D, C> {
    /// Lights or darkens an icon from [`Panel::icon`](crate::Panel::icon), without disturbing text.
    /// It has to be one of this driver's own panel.
    ///
    /// Gives [`Invalid::Output`] if the display mode does not drive it.
    pub async fn set_icon(&mut self, icon: Icon, lit: bool) -> Result<(), Error<L::Error>> {
        self.light(icon.outputs(), |_| lit).await
    }

    /// Lights the lowest `level` steps of a meter, from [`Panel::meter`](crate::Panel::meter).
    ///
    /// Gives [`Invalid::Level`] if it has fewer, and [`Invalid::Output`] as for an icon.
    pub async fn set_meter(&mut self, meter: Meter, level: u8) -> Result<(), Error<L::Error>> {
        if usize::from(level) > meter.outputs().len() {
            return Err(Invalid::Level.into());
        }
        self.light(meter.outputs(), |step| step < level.into())
            .await
    }

    /// Lights any steps of a meter or disc. Bit 0 of `pattern` is the first step.
    ///
    /// Gives [`Invalid::Level`] for a bit beyond the last step, and [`Invalid::Output`] as for an icon.
    pub async fn set_meter_pattern(
        &mut self,
        meter: Meter,
        pattern: u32,
    ) -> Result<(), Error<L::Error>> {
        let from = |step: usize| {
            u32::try_from(step)
                .ok()
                .and_then(|step| pattern.checked_shr(step))
                .unwrap_or(0)
        };
        if from(meter.outputs().len()) != 0 {
            return Err(Invalid::Level.into());
        }
        self.light(meter.outputs(), |step| from(step) & 1 != 0)
            .await
    }

    /// Lights a disc, from [`Panel::meter`](crate::Panel::meter), except for one sector. Call it with
    /// a rising `step`, about ten times a second, and the disc turns.
    ///
    /// `step` may go on past the last sector. [`set_meter`](Self::set_meter) with level 0 darkens the
    /// disc. Gives [`Invalid::Output`] as for an icon.
    pub async fn turn_disc(&mut self, disc: Meter, step: usize) -> Result<(), Error<L::Error>> {
        let dark = step.checked_rem(disc.outputs().len());
        self.light(disc.outputs(), |sector| Some(sector) != dark)
            .await
    }

    /// Shows any strokes in a column, or gives [`Invalid::Position`]. The marks after it stay.
    pub async fn set_segments(
        &mut self,
        column: u8,
        shape: Segments,
    ) -> Result<(), Error<L::Error>> {
        let position = self
            .positions
            .get(usize::from(column))
            .ok_or(Invalid::Position)?;
        self.cursor.notice_overwriting(|last| last == column);
        self.ram.set_strokes(position, shape);
        self.sync().await
    }

    /// Writes bytes to the display RAM with an incrementing address, or gives
    /// [`Invalid::Address`] if they do not fit.
    pub async fn write_ram(&mut self, address: u8, bytes: &[u8]) -> Result<(), Error<L::Error>> {
        let addresses = span(address.into(), bytes.len(), C::FACTS.ram_size())?;
        self.open().await?;
        for (address, &byte) in addresses.clone().zip(bytes) {
            self.overwrite(address, byte);
        }
        self.send_ram(addresses).await?;
        self.close();
        Ok(())
    }

    /// Writes `(address, byte)` pairs in fixed-address mode, or gives [`Invalid::Address`].
    pub async fn write_ram_fixed(&mut self, writes: &[(u8, u8)]) -> Result<(), Error<L::Error>> {
        if writes
            .iter()
            .any(|&(address, _)| usize::from(address) >= C::FACTS.ram_size())
        {
            return Err(Invalid::Address.into());
        }
        self.open().await?;
        self.raw
            .send(Command::WriteDisplay(Addressing::Fixed))
            .await?;
        for &(address, byte) in writes {
            let address = usize::from(address);
            self.overwrite(address, byte);
            self.send_ram(address..address + 1).await?;
        }
        self.raw.send(WRITE_DISPLAY).await?;
        self.close();
        Ok(())
    }

    /// Lights exactly these LEDs: [`Leds`](crate::Leds), or [`FourLeds`](crate::FourLeds) on the
    /// relatives.
    pub async fn set_leds(&mut self, lit: C::Leds) -> Result<(), Error<L::Error>> {
        let lit = Leds::from_bits_truncate(lit.intersection(C::Leds::all()).bits());
        self.open().await?;
        self.send_leds(lit).await?;
        self.settings.lit_leds = lit;
        self.close();
        Ok(())
    }

    async fn light(
        &mut self,
        outputs: &[Output],
        is_lit: impl Fn(usize) -> bool,
    ) -> Result<(), Error<L::Error>> {
        self.check_outputs(outputs)?;
        for (index, &output) in outputs.iter().enumerate() {
            self.ram.set_sign(output, is_lit(index));
        }
        self.sync().await
    }

    pub(super) fn check_outputs(&self, outputs: &[Output]) -> Result<(), Invalid> {
        let (grids, segments) = (self.settings.grids, self.segment_count());
        let are_driven = outputs
            .iter()
            .all(|output| output.is_within(grids, segments));
        are_driven.then_some(()).ok_or(Invalid::Output)
    }
}

#[flavour(AFIT)]
impl<L: ReadLink<D>, D: DelayNs, C: Chip> Ht16511<L, D, C> {
    /// The keys that were down in the chip's last scan. The display is not disturbed, and may be off.
    ///
    /// A scan takes about 1 ms x (grids + 1), and is not debounced: see
    /// [`Debouncer`](crate::Debouncer).
    pub async fn read_keys(&mut self) -> Result<Keys, Error<L::Error>> {
        let mut scan = [0; 8];
        let reply = scan.get_mut(..C::FACTS.key_bytes()).unwrap_or_default();
        self.read(Command::ReadKeys, reply).await?;
        Ok(Keys::from_scan(&C::FACTS, u64::from_le_bytes(scan)))
    }

    /// The switch inputs that are high. The HT16515 has none.
    pub async fn read_switches(&mut self) -> Result<Switches, Error<L::Error>>
    where
        C: HasSwitches,
    {
        let mut reply = [0];
        self.read(Command::ReadSwitches, &mut reply).await?;
        Ok(Switches::from_bits_truncate(reply[0]))
    }

    async fn read(&mut self, command: Command, reply: &mut [u8]) -> Result<(), Error<L::Error>> {
        self.open().await?;
        self.raw.read(command, reply).await?;
        // The data setting persists, and would turn the next display write into a read.
        self.raw.send(WRITE_DISPLAY).await?;
        self.close();
        Ok(())
    }
}
