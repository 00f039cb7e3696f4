import type { Random } from '../random';
import type { FaultName } from './faults';
import type { Profile } from './stage';

const FAULTS_A_ROUND = 10;

/** How often each fault strikes. */
const COUNTS: Record<Profile, Partial<Record<FaultName, number>>> = {
  cluster: {
    'kill the gateway': 7,
    'kill the router': 7,
    'kill the inference worker': 6,
    'kill the rag worker': 6,
    'kill every service': 1,
    'kill MongoDB': 5,
    'kill the vector server': 5,
    'kill Redis, which comes back empty': 6,
    'kill Redis, which comes back with its data': 6,
    'empty Redis while it runs': 6,
    'freeze Redis': 2,
    'freeze MongoDB': 2,
    'kill a node': 5,
    'kill every node': 3,
    'hang the nodes in mid-answer': 2,
  },
  embedded: {
    'kill the embedded process': 14,
    'fill the data folder': 6,
    'kill a node': 4,
    'kill every node': 3,
    'hang the nodes in mid-answer': 1,
  },
  'real Ollama': { 'kill Ollama': 2, 'freeze Ollama': 1 },
};

/** Last, as they leave the backends on other disks and Redis with an append-only file. */
const BACKEND_DISKS: FaultName[] = ["fill Redis's disk", "fill MongoDB's disk"];

/** The rounds of the long form on one profile. */
export function fullPlan(profile: Profile, random: Random, mayMount: boolean): FaultName[][] {
  const counts = Object.entries(COUNTS[profile]) as [FaultName, number][];
  const order = random.shuffled(counts.flatMap(([name, count]) => Array<FaultName>(count).fill(name)));
  const rounds = Array.from({ length: Math.ceil(order.length / FAULTS_A_ROUND) }, (_, at) =>
    order.slice(at * FAULTS_A_ROUND, (at + 1) * FAULTS_A_ROUND),
  );
  return profile === 'cluster' && mayMount ? [...rounds, BACKEND_DISKS] : rounds;
}
