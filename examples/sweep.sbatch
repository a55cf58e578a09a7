#!/bin/sh
# One shard of a sweep for each task of a Slurm job array:
#
#   sbatch --array=1-8 sweep.sbatch CONFIG DIR [further flags for fidbench run]
#   fidbench merge --out DIR/all DIR/shard-*
#
# A task that is requeued or submitted again resumes its shard. To submit only some tasks again,
# give the number of shards: SHARDS=8 sbatch --array=3,5 ... Set FIDBENCH if it is not on the PATH.
#
#SBATCH --job-name=fidbench
#SBATCH --ntasks=1
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --requeue
set -eu
[ $# -ge 2 ] || { echo "usage: sbatch --array=1-K sweep.sbatch CONFIG DIR [flags]" >&2; exit 2; }
config=$1 folder=$2 task=${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array=1-K}
shift 2
exec "${FIDBENCH:-fidbench}" run "$config" --shard "$task/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" \
  --out "$folder/shard-$task" --no-plot "$@"
