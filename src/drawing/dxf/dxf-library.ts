import type * as Library from '@tarikjabiri/dxf' with { 'resolution-mode': 'import' };

export type DxfDocument = Library.DxfDocument;
export type DxfBlock = Library.DxfBlock;
export type DxfPoint = Library.vec3_t;
type Tags = Library.Dxfier;

interface HatchLines {
  angle: 45 | 135;
  spacing: number;
}

export type Dxf = typeof Library & {
  FramedDocument: new (corner: DxfPoint) => DxfDocument;
  WeightedLayer: new (name: string, colour: number, lineType: string) => Library.DxfLayer & { weight: number };
  SectionHatch: new (
    boundary: Library.HatchBoundaryPaths,
    lines: HatchLines,
    options: Library.HatchOptions_t,
  ) => Library.Hatch;
};

// Most programs draw a hatch from the lines that it defines. LibreCAD turns and scales its own ANSI31, whose lines are
// at 45° and √2 apart in any unit. Its version 2.2.0 takes the turn for radians, and -2430 turns lines square in both.
const PATTERN_TURNS = { 45: 0, 135: -2430 };
const PATTERN_SPACING = Math.SQRT2;

/** The library, with the three classes whose output falls short of a workshop drawing replaced. */
export async function loadDxfLibrary(): Promise<Dxf> {
  const library: typeof Library = await import('@tarikjabiri/dxf');

  /** The library's own view ignores the unit, so that a drawing in inches opens as a speck. */
  class FramedDocument extends library.DxfDocument {
    constructor(private readonly corner: DxfPoint) {
      super();
    }

    override dxfy(tags: Tags): void {
      this.setViewCenter(library.point3d(this.corner.x / 2, this.corner.y / 2));
      this.activeVPort.viewHeight = this.corner.y * 1.05;
      super.dxfy(tags);
    }
  }

  /** The library gives every layer a line weight of 0. */
  class WeightedLayer extends library.DxfLayer {
    /** In hundredths of a millimetre. */
    weight = 0;

    override dxfy(tags: Tags): void {
      library.DxfRecord.prototype.dxfy.call(this, tags);
      tags.subclassMarker('AcDbLayerTableRecord');
      tags.name(this.name);
      tags.push(70, this.flags);
      tags.colorNumber(this.colorNumber);
      tags.lineType(this.lineType);
      tags.push(370, this.weight);
      tags.push(390, 0);
    }
  }

  /** The library turns a pattern's lines without their offset, and keeps the turn for every later hatch. */
  class SectionHatch extends library.Hatch {
    constructor(
      boundary: Library.HatchBoundaryPaths,
      private readonly lines: HatchLines,
      options: Library.HatchOptions_t,
    ) {
      super(boundary, { name: library.HatchPredefinedPatterns.ANSI31 }, options);
    }

    protected override dxfyChild(tags: Tags): void {
      const { angle, spacing } = this.lines;
      const radians = library.deg2rad(angle);
      const pattern = new library.HatchPattern('ANSI31');
      const [offsetX, offsetY] = [-spacing * Math.sin(radians), spacing * Math.cos(radians)];
      pattern.add({ lineAngle: angle, x: 0, y: 0, offsetX, offsetY, dashLengthItems: [] });

      tags.point3d(library.point3d(0, 0));
      tags.point3d(library.point3d(0, 0, 1), 200);
      tags.name(pattern.name);
      tags.push(70, library.SolidFillFlag.PatternFill);
      tags.push(71, library.AssociativityFlag.NonAssociative);
      tags.push(91, this.boundaryPath.length);
      this.boundaryPath.dxfy(tags);
      tags.push(75, library.HatchStyle.Outer);
      tags.push(76, library.HatchPatternType.Predifined);
      tags.push(52, PATTERN_TURNS[angle]);
      tags.push(41, spacing / PATTERN_SPACING);
      tags.push(77, 0);
      pattern.dxfy(tags);
      tags.push(98, 0);
    }
  }

  return { ...library, FramedDocument, WeightedLayer, SectionHatch };
}
