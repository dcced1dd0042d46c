// What the usual programs call the rows and columns that they put among the values.
import { plain } from "../table/names.js";

export type ColumnRole = "sure" | "place" | "size" | "statistic" | "identifier" | "year" | "day";

/** No sample or species is called so: Cluster 3, mothur, Web of Life, gene and taxon numbers. */
const SURE =
  /^(gweight|gorder|num ?(otus|asvs|phylos)|num of hosts sampled|numbers? of flowers|frequency of occurrences?|number of droppings analysed|entrez ?(gene)? ?(id)?|(ncbi )?tax(onomy|on)? ?id|(gene|transcript|exon|exonic|effective|eff) ?length)$/;
const PLACE =
  /^(chr|chrom|chromosome|seqnames?|strand|(gene |tx |chrom )?(start|end|stop)( position| bp)?|pos|position|(decimal )?(lat|latitude|lon|long|lng|longitude)|easting|northing)$/;
const SIZE = /^(length|width|abundance|copies|gc|gc content)$/;
/** DESeq2, edgeR and limma. */
const STATISTIC =
  /^(base mean|log2 ?fold change|lfc se|stat|p ?value|padj|log fc|log cpm|ave expr|adj p val|fdr)$/;
const REMARK =
  /^(taxonomy|(consensus )?lineage|domain|kingdom|phylum|class|order|family|genus|species|(gene )?(symbol|name|description|biotype|type))$/;
const ROLES: readonly [ColumnRole, RegExp][] = [
  ["sure", SURE],
  ["place", PLACE],
  ["size", SIZE],
  ["statistic", STATISTIC],
  ["identifier", /^((\w+ )*(id|geneid)|(sub)?plot|site|block|transect|quadrat|replicate)$/],
  ["year", /^year$/],
  ["day", /^(month|day)$/],
];

export function roleOfColumn(name: string = ""): ColumnRole | undefined {
  const words = plain(name);
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Columns of text that surprise nobody. */
export function namesRemark(name: string = ""): boolean {
  return roleOfColumn(name) !== undefined || REMARK.test(plain(name));
}

/** A shared file of mothur: the distance, the sample and the number of OTUs. */
export function isMothurHeader(names: readonly string[]): boolean {
  return /^label,Group,num\w+$/.test(names.slice(0, 3).join());
}

/** The counters of HTSeq and STAR, Cluster 3's weights, and Web of Life's sampling effort. */
export function namesAnnotationRow(label: string): boolean {
  return /^((__)?(no_feature|too_low_aQual|not_aligned|alignment_not_unique)|__ambiguous|N_(unmapped|multimapping|noFeature|ambiguous)|EWEIGHT|EORDER|Abundance"?|Numbers? of (flowers|droppings analysed)|Frequency of occurrences?)$/.test(
    label,
  );
}

/** The factors of an experiment, as a further header line gives them. */
export function namesFactor(label: string): boolean {
  return /^(rep|replicate|batch|class|label|group|cluster|condition|dose|time ?point|time|hours?|day|week|month|year|age|stage)$/.test(
    plain(label),
  );
}

export function namesMean(label: string): boolean {
  return /^(row |col |column )?(means?|average|avg|mittelwert|moyenne|promedio)$/.test(
    plain(label),
  );
}
