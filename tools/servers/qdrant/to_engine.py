"""Turns the REST models into the engine's. What is not carried over is refused, so that no test passes by omission."""

import qdrant_edge as edge
from qdrant_client.http import models

from json_server import Refusal


def only(model, *fields):
    others = model.model_fields_set - set(fields)
    if others:
        raise Refusal(501, f"The test wrapper does not have {sorted(others)} of {type(model).__name__}")


def config_of(request):
    # The engine builds graphs only when it is told to optimise, which the wrapper never does.
    only(request, "vectors", "sparse_vectors", "hnsw_config")
    dense, sparse = {}, {}
    for name, params in request.vectors.items():
        only(params, "size", "distance")
        dense[name] = edge.EdgeVectorParams(params.size, getattr(edge.Distance, params.distance.value))
    for name, params in request.sparse_vectors.items():
        only(params, "modifier")
        modifier = edge.Modifier.Idf if params.modifier == models.Modifier.IDF else None
        sparse[name] = edge.EdgeSparseVectorParams(modifier=modifier)
    return edge.EdgeConfig(vectors=dense, sparse_vectors=sparse)


def index_of(schema):
    if isinstance(schema, models.KeywordIndexParams):
        only(schema, "type", "is_tenant", "enable_hnsw")
        return edge.KeywordIndexParams(is_tenant=schema.is_tenant, enable_hnsw=schema.enable_hnsw)
    raise Refusal(501, f"The test wrapper does not have the index {schema}")


def vector_of(vector):
    return edge.SparseVector(vector.indices, vector.values) if isinstance(vector, models.SparseVector) else vector


def point_of(point):
    return edge.Point(point.id, {name: vector_of(vector) for name, vector in point.vector.items()}, point.payload)


def condition_of(condition, indexed):
    if isinstance(condition, models.Filter):
        return filter_of(condition, indexed)
    only(condition, "key", "match")
    # As a server in strict mode does.
    if condition.key not in indexed:
        raise Refusal(400, f'Index required but not found for "{condition.key}"')
    match = condition.match
    if isinstance(getattr(match, "value", None), bool):
        raise Refusal(501, "The engine's Python binding never matches a boolean")
    matcher = edge.MatchAny(match.any) if isinstance(match, models.MatchAny) else edge.MatchValue(match.value)
    return edge.FieldCondition(condition.key, match=matcher)


def filter_of(rest, indexed):
    if rest is None:
        return None
    only(rest, "must", "should", "must_not")
    clauses = {name: [condition_of(each, indexed) for each in getattr(rest, name)] for name in rest.model_fields_set}
    return edge.Filter(**clauses)


def query_of(request, indexed):
    only(request, "query", "using", "filter", "params", "limit", "with_payload")
    if request.limit == 0:
        raise Refusal(422, "Validation error in JSON body: limit must be 1 or larger")
    params = None
    if request.params:
        only(request.params, "idf")
        params = edge.SearchParams(idf=edge.IdfParams(filter_of(request.params.idf.corpus, indexed)))
    return edge.QueryRequest(
        request.limit or 10,
        query=edge.Query.Nearest(vector_of(request.query), using=request.using),
        filter=filter_of(request.filter, indexed),
        params=params,
        with_payload=bool(request.with_payload),
    )
