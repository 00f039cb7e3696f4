import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Coordinates } from '../place';
import { CityFile, type CityRecord } from './city-file';
import { keyOf } from './key-of';

export type City = Coordinates & Pick<CityRecord, 'name' | 'countryCode' | 'regionCode' | 'feature' | 'population'>;

const COLUMN = { hash: 0, offset: 1, latitude: 2, longitude: 3 };
const ROW_WIDTH = 4;
const ROWS_PER_TURN = 2000;

function hashOf(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
  return hash;
}

/** Every town of 1,000 people or more. Records stay encoded, behind an index of 16 bytes each. */
export class Cities {
  private constructor(
    private readonly file: CityFile,
    private readonly rows: Int32Array,
    private readonly capitals: Map<string, number>,
  ) {}

  static async load(): Promise<Cities> {
    const file = await CityFile.open();
    const rows: number[] = [];
    const capitals = new Map<string, number>();
    let latitude = 0;
    let longitude = 0;
    for (let offset = 0; offset < file.size;) {
      const record = file.recordAt(offset);
      latitude += record.latitudeStep;
      longitude += record.longitudeStep;
      if (record.feature === 'PPLC') capitals.set(record.countryCode, rows.length);
      if (record.feature === 'PPLA') capitals.set(`${record.countryCode}.${record.regionCode}`, rows.length);
      rows.push(hashOf(keyOf(record.name)), offset, latitude, longitude);
      offset = record.end;
      // Other requests are served while this loads.
      if (rows.length % (ROWS_PER_TURN * ROW_WIDTH) === 0) await nextTurn();
    }
    return new Cities(file, Int32Array.from(rows), capitals);
  }

  named(key: string): City[] {
    const hash = hashOf(key);
    const found: City[] = [];
    for (let row = 0; row < this.rows.length; row += ROW_WIDTH) {
      if (this.rows[row + COLUMN.hash] === hash) found.push(this.at(row));
    }
    return found.filter(({ name }) => keyOf(name) === key);
  }

  capitalOf(countryCode: string, regionCode?: string): City | undefined {
    const row = this.capitals.get(regionCode === undefined ? countryCode : `${countryCode}.${regionCode}`);
    return row === undefined ? undefined : this.at(row);
  }

  private at(row: number): City {
    const cell = (column: number): number => this.rows[row + column] ?? 0;
    return {
      ...this.file.recordAt(cell(COLUMN.offset)),
      latitude: cell(COLUMN.latitude) / 1e5,
      longitude: cell(COLUMN.longitude) / 1e5,
    };
  }
}
