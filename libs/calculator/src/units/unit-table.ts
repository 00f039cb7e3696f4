import type { Dimension } from './unit';

/** The size in base units, as a decimal or a quotient, then the singular, the plural and any other names. */
type Row = [size: string, names: string];

/** A name with a capital is matched as written, before the lower-case names are tried. Cooking measures are American. */
export const unitTable: [Dimension, Row[]][] = [
  [{}, [['0.01', '%,%,percent,per cent,pct,percentage']]],
  [
    { m: 1 },
    [
      ['0.000000001', 'nanometre,nanometres,nanometer,nanometers,nm'],
      ['0.000001', 'micrometre,micrometres,micrometer,micrometers,micron,microns,µm'],
      ['0.001', 'mm,mm,millimetre,millimetres,millimeter,millimeters'],
      ['0.01', 'cm,cm,centimetre,centimetres,centimeter,centimeters,cms'],
      ['1', 'm,m,metre,metres,meter,meters'],
      ['1000', 'km,km,kilometre,kilometres,kilometer,kilometers,kms'],
      ['0.0254', 'inch,inches,"'],
      ['0.3048', "foot,feet,ft,'"],
      ['0.9144', 'yard,yards,yd,yds'],
      ['1609.344', 'mile,miles,mi'],
      ['1852', 'nautical mile,nautical miles,nmi'],
      ['9460730472580800', 'light year,light years'],
    ],
  ],
  [
    { m: 2 },
    [
      ['4046.8564224', 'acre,acres'],
      ['10000', 'hectare,hectares,ha'],
    ],
  ],
  [
    { m: 3 },
    [
      ['0.000001', 'ml,ml,millilitre,millilitres,milliliter,milliliters,cc'],
      ['0.00001', 'cl,cl,centilitre,centilitres,centiliter,centiliters'],
      ['0.0001', 'dl,dl,decilitre,decilitres,deciliter,deciliters'],
      ['0.001', 'litre,litres,liter,liters,l'],
      ['0.003785411784/768', 'US teaspoon,US teaspoons,teaspoon,teaspoons,tsp'],
      ['0.003785411784/256', 'US tablespoon,US tablespoons,tablespoon,tablespoons,tbsp'],
      ['0.003785411784/128', 'US fluid ounce,US fluid ounces,fluid ounce,fluid ounces,fl oz,floz'],
      ['0.003785411784/16', 'US cup,US cups,cup,cups'],
      ['0.003785411784/8', 'US pint,US pints,pint,pints,pt'],
      ['0.003785411784/4', 'US quart,US quarts,quart,quarts,qt'],
      ['0.003785411784', 'US gallon,US gallons,gallon,gallons,gal'],
      ['0.00454609/160', 'imperial fluid ounce,imperial fluid ounces,uk fl oz'],
      ['0.00454609/8', 'imperial pint,imperial pints,uk pint,uk pints'],
      ['0.00454609', 'imperial gallon,imperial gallons,uk gallon,uk gallons'],
    ],
  ],
  [
    { kg: 1 },
    [
      ['0.000000001', 'microgram,micrograms,mcg,µg'],
      ['0.000001', 'mg,mg,milligram,milligrams'],
      ['0.001', 'g,g,gram,grams'],
      ['1', 'kg,kg,kilogram,kilograms,kilo,kilos,kgs'],
      ['1000', 'tonne,tonnes,metric ton,metric tons'],
      ['0.45359237/16', 'ounce,ounces,oz'],
      ['0.45359237', 'pound,pounds,lb,lbs'],
      ['6.35029318', 'stone,stone,stones,st'],
      ['907.18474', 'US ton,US tons,ton,tons,short ton,short tons'],
    ],
  ],
  [
    { s: 1 },
    [
      ['0.001', 'millisecond,milliseconds,ms'],
      ['1', 'second,seconds,s,sec,secs'],
      ['60', 'minute,minutes,min,mins'],
      ['3600', 'hour,hours,h,hr,hrs'],
      ['86400', 'day,days'],
      ['604800', 'week,weeks,wk'],
      ['1209600', 'fortnight,fortnights'],
    ],
  ],
  [{ m: 1, s: -1 }, [['1852/3600', 'knot,knots,kn']]],
  [
    { bit: 1 },
    [
      ['1', 'bit,bits'],
      ['1000', 'kbit,kbit,kilobit,kilobits,Kb'],
      ['1000000', 'Mbit,Mbit,megabit,megabits,Mb'],
      ['1000000000', 'Gbit,Gbit,gigabit,gigabits,Gb'],
      ['8', 'byte,bytes,B'],
      ['8000', 'kB,kB,kilobyte,kilobytes'],
      ['8000000', 'MB,MB,megabyte,megabytes'],
      ['8000000000', 'GB,GB,gigabyte,gigabytes,gig,gigs'],
      ['8000000000000', 'TB,TB,terabyte,terabytes'],
      ['8000000000000000', 'PB,PB,petabyte,petabytes'],
      ['8192', 'KiB,KiB,kibibyte,kibibytes'],
      ['8388608', 'MiB,MiB,mebibyte,mebibytes'],
      ['8589934592', 'GiB,GiB,gibibyte,gibibytes'],
      ['8796093022208', 'TiB,TiB,tebibyte,tebibytes'],
    ],
  ],
  [
    { kg: 1, m: 2, s: -2 },
    [
      ['1', 'joule,joules,j'],
      ['1000', 'kJ,kJ,kilojoule,kilojoules'],
      ['1000000', 'MJ,MJ,megajoule,megajoules'],
      ['4.184', 'small calorie,small calories,cal'],
      // In everyday speech a calorie is the one on food labels.
      ['4184', 'kcal,kcal,kilocalorie,kilocalories,calorie,calories,Cal'],
      ['1055.05585262', 'BTU,BTU,btus'],
    ],
  ],
  [
    { kg: 1, m: 2, s: -3 },
    [
      ['0.001', 'milliwatt,milliwatts,mW'],
      ['1', 'W,W,watt,watts'],
      ['1000', 'kW,kW,kilowatt,kilowatts'],
      ['1000000', 'MW,MW,megawatt,megawatts'],
      ['1000000000', 'GW,GW,gigawatt,gigawatts'],
      ['745.69987158227022', 'hp,hp,horsepower'],
    ],
  ],
  [
    { kg: 1, m: -1, s: -2 },
    [
      ['1', 'Pa,Pa,pascal,pascals'],
      ['100', 'hPa,hPa,mbar,millibar,millibars'],
      ['1000', 'kPa,kPa,kilopascal,kilopascals'],
      ['1000000', 'MPa,MPa,megapascal,megapascals'],
      ['100000', 'bar,bar,bars'],
      ['101325', 'atm,atm,atmosphere,atmospheres'],
      ['4.4482216152605/0.00064516', 'psi,psi'],
      ['133.322387415', 'mmHg,mmHg'],
    ],
  ],
  [{ rad: 1 }, [['1', 'radian,radians,rad']]],
];
