import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { partSchema } from '../../../catalog/part-schema';
import { parseInput } from '../../../input/input-schemas';
import type { Style } from '../../../units/quantity-format';
import { type Actor, audited } from '../../platform/audit/trail';
import { checkVersion, notFound, Problem } from '../../platform/problem';
import { SnapshotService } from '../../snapshot/snapshot.service';
import { storedPart } from '../../snapshot/stored-catalog';
import { partDifferences } from '../catalog/catalog.reader';
import { CatalogService } from '../catalog/catalog.service';
import { type OfferedRating, withOfferedRating } from './offered-ratings';
import type { Acceptance, Decline, RatingOffer } from './suppliers.schemas';

interface StoredOffer
  extends OfferedRating, Pick<RatingOffer, 'id' | 'version' | 'reference' | 'by' | 'configuration'> {
  at: Date;
  status: string;
  partId: string;
  partVersion: number;
  record: object;
}

const OFFERS = `
  SELECT o.id, o.version, o.reference, o.shaft_diameter AS "shaftDiameter", o.figures, o.attributes, o.source, o.status,
    o.offered_at AS at, json_build_object('id', u.id, 'name', u.name) AS by,
    json_build_object('id', c.id, 'name', c.name) AS configuration, p.id AS "partId", p.version AS "partVersion", p.record
  FROM rating_offers o JOIN parts p USING (reference) JOIN users u ON u.id = o.user_id
    JOIN configurations c ON c.id = o.configuration_id`;

const OFFER = { en: 'offered rating', es: 'esa propuesta de valores' };
const DECIDED = {
  en: 'This rating has been accepted or declined already. Read the list again.',
  es: 'Estos valores ya se han aceptado o rechazado. Vuelva a leer la lista.',
};

/** The ratings that engineers entered for single configurations, until an admin accepts or declines each. */
@Injectable()
export class OffersService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly snapshots: SnapshotService,
    private readonly catalog: CatalogService,
  ) {}

  /** One whose figures the catalogue has come to hold is left out. */
  async list(reference: string | undefined, style: Style): Promise<RatingOffer[]> {
    const { catalog, storedParts } = this.snapshots.current();
    const offers = await this.dataSource.query<StoredOffer[]>(
      `${OFFERS} WHERE o.status = 'offered' AND ($1::text IS NULL OR o.reference = $1) ORDER BY o.offered_at, o.id`,
      [reference === undefined ? null : (catalog.find(reference)?.reference ?? reference)],
    );
    return offers.flatMap((offer) => {
      if (!storedParts.has(offer.reference)) return [];
      const stored = storedPart(offer);
      const part = withOfferedRating(stored, offer);
      const figures = partDifferences(stored, { ...part, basis: stored.basis, source: stored.source }, style).map(
        ({ label, after }) => `${label}: ${after}`,
      );
      if (figures.length === 0) return [];
      const { id, version, source, by, at, configuration, partId, partVersion } = offer;
      const trial = { id: partId, version: partVersion, part };
      return {
        id,
        version,
        reference: offer.reference,
        source,
        by,
        at: at.toISOString(),
        configuration,
        figures,
        trial,
      };
    });
  }

  async accept(actor: Actor, id: string, { version, partVersion }: Acceptance): Promise<void> {
    const offer = await undecided(this.dataSource.manager, id, version);
    checkVersion({ version: offer.partVersion }, partVersion);
    const part = parseInput(partSchema, withOfferedRating(storedPart(offer), offer), { at: 'part' });
    await this.catalog.change(actor, offer.partId, { version: partVersion, part }, async (manager, record) => {
      await decide(manager, id, version, 'accepted');
      record('supplier.rating-accepted', offer.partId, { after: { reference: offer.reference, source: offer.source } });
    });
  }

  decline(actor: Actor, id: string, { version, reason }: Decline): Promise<void> {
    return audited(this.dataSource, actor, async (manager, record) => {
      const { partId, reference, source } = await decide(manager, id, version, 'declined');
      record('supplier.rating-declined', partId, { after: { reference, source, reason } });
    });
  }
}

async function undecided(manager: EntityManager, id: string, version: number, lock = ''): Promise<StoredOffer> {
  const [offer] = await manager.query<(StoredOffer | undefined)[]>(`${OFFERS} WHERE o.id = $1 ${lock}`, [id]);
  if (!offer) throw notFound(OFFER);
  if (offer.status !== 'offered') throw new Problem(409, 'already-decided', DECIDED);
  checkVersion(offer, version);
  return offer;
}

async function decide(manager: EntityManager, id: string, version: number, status: string): Promise<StoredOffer> {
  const offer = await undecided(manager, id, version, 'FOR UPDATE OF o');
  await manager.query('UPDATE rating_offers SET status = $2, version = version + 1 WHERE id = $1', [id, status]);
  return offer;
}
