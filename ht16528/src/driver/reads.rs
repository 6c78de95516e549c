//! Reading from the chip.

use vfd_common::Error;
use vfd_common::internal::span;

use super::{DelayNs, Ht16528, ReadBus, Work, flavour};
use crate::chip::Chip;
use crate::command::CGRAM_SIZE;
use crate::{Command, Direction};

#[flavour(AFIT)]
impl<B: ReadBus<D>, D: DelayNs, C: Chip> Ht16528<B, D, C> {
    /// Reads the address counter, which holds the DDRAM address of the cursor.
    ///
    /// The busy flag is left out, because every call waits until the chip is ready again.
    pub async fn read_address(&mut self) -> Result<u8, Error<B::Error>> {
        self.open(Work::Setting).await?;
        self.seek(self.cursor_address()).await?;
        let status = self.raw.read_status().await?;
        self.close().await?;
        Ok(status.address())
    }

    /// Reads codes from the DDRAM, with the addresses of [`write_ram`](Self::write_ram). The cursor
    /// stays where it is.
    pub async fn read_ram(
        &mut self,
        mut address: u8,
        mut codes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.ddram.check(address, codes.len())?;
        self.open(Work::InRam).await?;
        self.held.address = None;
        // Line by line, as not every part is known to step from one line to the next.
        while !codes.is_empty() {
            let count = codes.len().min(self.ddram.rest_of_line(address).into());
            let (line, later) = codes.split_at_mut(count);
            let command = Command::SetDdramAddress(address);
            self.raw.read(command, line).await?;
            let last = address + (count as u8 - 1);
            (address, codes) = (self.ddram.step(last, Direction::Right), later);
        }
        self.close().await
    }

    /// Reads rows of five dots from the CGRAM, 00H to 3FH. The cursor stays where it is.
    pub async fn read_cgram(
        &mut self,
        address: u8,
        rows: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        span(address.into(), rows.len(), CGRAM_SIZE.into())?;
        self.open(Work::InRam).await?;
        self.held.address = None;
        let command = Command::SetCgramAddress(address);
        self.raw.read(command, rows).await?;
        // The chip need not store the three bits that have no dots.
        rows.iter_mut().for_each(|row| *row &= 0x1F);
        self.close().await
    }
}
