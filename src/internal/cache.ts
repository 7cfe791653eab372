/** Remembers `compute`'s answers by key. When full it starts afresh, which costs a hit nothing. */
export function memoize<K, V>(capacity: number, compute: (key: K) => V): (key: K) => V {
  let answers: Map<K, V> | undefined;
  return (key: K): V => {
    let answer = answers?.get(key);
    if (answer === undefined) {
      answer = compute(key);
      if (!answers || answers.size >= capacity) answers = new Map();
      answers.set(key, answer);
    }
    return answer;
  };
}

/** Remembers only the last answer, which is cheaper to check than a Map. */
export function memoizeLast<K, V>(compute: (key: K) => V): (key: K) => V {
  let lastKey: K | undefined;
  let answer: V | undefined;
  return (key: K): V => {
    if (key !== lastKey || answer === undefined) {
      answer = compute(key);
      lastKey = key;
    }
    return answer;
  };
}

/** Remembers an answer for as long as its key lives. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  let answers: WeakMap<K, V> | undefined;
  return (key: K): V => {
    answers ??= new WeakMap();
    let answer = answers.get(key);
    if (answer === undefined) {
      answer = compute(key);
      answers.set(key, answer);
    }
    return answer;
  };
}

/** Computes on first use. The value lives in a closure, where a deep freeze cannot reach it. */
export function lazy<V>(compute: () => V): () => V {
  let value: V | undefined;
  return (): V => {
    value ??= compute();
    return value;
  };
}
