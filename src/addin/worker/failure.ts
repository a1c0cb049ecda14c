export const NOT_STARTED =
  "The calculation could not be started, or ran out of memory. Check the connection and try again. If VendorMix has been updated, close the workbook and open it again.";
