import type { ReactNode } from 'react';
import { Statistics } from './statistics.tsx';

export default function StatisticsPage(): ReactNode {
  return <Statistics />;
}
