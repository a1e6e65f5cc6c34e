// A child always holds a strategy. This one stands in when the host only wants to describe an adversary.
import type { Strategy } from '@treemax/core';

const idle: Strategy = { id: 'idle', name: 'Idle', explore(): void {} };

export default idle;
