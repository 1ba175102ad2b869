start transaction isolation level repeatable read read only;

select
  id as "collectionId",
  json_build_object() as "termIds",
  false as "isSearchRare",
  (
    select
      coalesce(
        json_agg(
          json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
          order by
            position,
            id
        ),
        '[]'
      )
    from
      custom_field
    where
      collection_id = collection.id
      and custom_field.deleted_at is null
  ) as "customFields"
from
  collection
where
  slug = $1
  and deleted_at is null;

select
  "key0",
  "term0".name as "value0",
  "key1",
  "key1" as "value1",
  "measure0"::text,
  (count(*) over ())::int as "totalGroups"
from
  (
    select
      "key0",
      "key1",
      coalesce(sum("measured0"), 0) as "measure0",
      sum(weight) as items
    from
      (
        select
          item.country_id as "key0",
          (floor(item.year / 10::float8)::int * 10) as "key1",
          item.count as "measured0",
          item.count as weight
        from
          tally as item
        where
          (
            item.grain = 6
            and (item.collection_id = $1)
          )
      ) as item
    where
      true
    group by
      "key0",
      "key1"
  ) as grouped
  left join "country" as "term0" on "term0".id = "key0"
order by
  (left("term0".name, 600) collate natural_order),
  "key0",
  "key1",
  "key1"
limit
  $2
offset
  $3;

commit;
