select
  id as "collectionId",
  json_build_object(
    'topic',
    array(
      select
        coalesce(term.id, 0)
      from
        unnest($1::text[]) as wanted (key)
        left join "topic" as term on term.collection_id = collection.id
        and term.key = wanted.key
    )
  ) as "termIds",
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
  slug = $2
  and deleted_at is null;

select
  (
    select
      coalesce(sum(item.count), 0)::int
    from
      tally as item
    where
      (
        item.grain = 1
        and item.topic_id = $1
        and (item.collection_id = $2)
      )
  ) as total,
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          with
            counted as (
              select
                country_id as id,
                sum(item.count) as count
              from
                tally as item
              where
                (
                  item.grain = 3
                  and item.topic_id = $3
                  and (item.collection_id = $4)
                )
              group by
                1
            ),
            named as (
              select
                term.name as value,
                count,
                term.code as code,
                (
                  id is null
                  or id = any ($5)
                ) as kept
              from
                counted
                left join "country" as term using (id)
              where
                (
                  count >= coalesce(
                    (
                      select
                        count
                      from
                        counted
                      where
                        not (
                          id is null
                          or id = any ($6)
                        )
                      order by
                        count desc
                      offset
                        $7
                      limit
                        1
                    ),
                    0
                  )
                  or (
                    id is null
                    or id = any ($8)
                  )
                )
                and true
            )
          select
            value,
            count,
            code
          from
            (
              (
                select
                  *
                from
                  named
                where
                  not kept
                order by
                  count desc,
                  left(value, 600) collate natural_order
                limit
                  $9
              )
              union all
              (
                select
                  *
                from
                  named
                where
                  kept
              )
            ) as listed
          order by
            value is null,
            count desc,
            left(value, 600) collate natural_order
        ) as facet
    ),
    '[]'::json
  ) as "countries",
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          select
            year as "from",
            year as "to",
            sum(item.count) as count
          from
            tally as item
          where
            (
              item.grain = 5
              and item.topic_id = $10
              and (item.collection_id = $11)
            )
          group by
            1,
            2
          order by
            1
        ) as facet
    ),
    '[]'::json
  ) as "spans",
  coalesce(
    (
      select
        json_agg(facet)
      from
        (
          with
            counted as (
              select
                id,
                sum(weight) as count
              from
                (
                  select
                    unnest(coalesce(nullif(item.topic_ids, '{}'), '{null}')) as id,
                    1 as weight
                  from
                    item_brief as item
                  where
                    (
                      item.collection_id = $12
                      and item.topic_ids @> $13
                    )
                ) as link
              group by
                1
            ),
            named as (
              select
                term.name as value,
                count,
                null as code,
                (
                  id is null
                  or id = any ($14)
                ) as kept
              from
                counted
                left join "topic" as term using (id)
              where
                (
                  count >= coalesce(
                    (
                      select
                        count
                      from
                        counted
                      where
                        not (
                          id is null
                          or id = any ($15)
                        )
                      order by
                        count desc
                      offset
                        $16
                      limit
                        1
                    ),
                    0
                  )
                  or (
                    id is null
                    or id = any ($17)
                  )
                )
                and true
            )
          select
            value,
            count,
            code
          from
            (
              (
                select
                  *
                from
                  named
                where
                  not kept
                order by
                  count desc,
                  left(value, 600) collate natural_order
                limit
                  $18
              )
              union all
              (
                select
                  *
                from
                  named
                where
                  kept
              )
            ) as listed
          order by
            value is null,
            count desc,
            left(value, 600) collate natural_order
        ) as facet
    ),
    '[]'::json
  ) as "topics",
  coalesce(null, '[]'::json) as "currencies",
  coalesce(null, '[]'::json) as "amounts",
  coalesce(null, '[]'::json) as "quantities";
