/** A page of a GraphQL list. */
export interface Connection<T> {
  totalCount: number
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
  nodes: T[]
}

export const PAGE_FIELDS = 'totalCount pageInfo { hasNextPage endCursor }'
