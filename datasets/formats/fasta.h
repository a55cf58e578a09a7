/* The bases of a FASTA or FASTQ file, for making k-mers of any length. */
#ifndef DATASETS_FORMATS_FASTA_H
#define DATASETS_FORMATS_FASTA_H

#include "common/io/text.h"

/* A, C, G and T (or U) are 0 to 3. `run` counts the bases, this one included, since the start of
 * the sequence or the last unknown base such as N. */
typedef fid_status base_visitor(void *context, unsigned base, uint64_t run, fid_error *error);

fid_status fasta_visit_bases(text_reader *text, base_visitor *visit, void *context,
                             fid_error *error);

#endif
