interface Node {
  type: string;
  tagName?: string;
  value?: string;
  properties?: object;
  children?: Node[];
}

function mark(node: Node): Node {
  if (node.type === 'text' && /\[\d/.test(node.value ?? '')) {
    return { type: 'element', tagName: 'cite', properties: {}, children: [node] };
  }
  if (!node.children || node.tagName === 'code' || node.tagName === 'a') return node;
  return { ...node, children: node.children.map(mark) };
}

/** A rehype plugin that wraps in `cite` each text that may hold a citation, outside code and links. */
export function markCitations(): (tree: Node) => Node {
  return mark;
}
